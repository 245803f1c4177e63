"""What is fixed to what: rigid bodies, and the drives between them."""
