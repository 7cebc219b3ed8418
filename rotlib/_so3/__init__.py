"""What the top level exports: Lie functions, conversions, bases and tracks."""
