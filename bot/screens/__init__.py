"""What a person sees: text, picture and buttons."""
