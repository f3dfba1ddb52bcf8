"""What programs call, and through which the front ends do everything."""
