"""Pictures: a scene in, image bytes out. Knows no platform and no language."""
