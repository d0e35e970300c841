"""The built-in methods: one folder a plugin, and `bearing` for the physics they share."""
