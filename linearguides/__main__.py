"""`python -m linearguides` is the `linearguides` command."""

from linearguides.cli import main

raise SystemExit(main())
