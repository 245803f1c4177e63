"""Rates the axes, shows their results, and keeps these true after every edit."""
