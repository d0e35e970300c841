"""The physics that the bearing methods share. It is a library, not a plugin."""
