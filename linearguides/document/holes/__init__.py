"""The holes that catalog parts need in a plate."""
