"""What has changed in each document, and what has failed."""
