"""What every other package may use: errors, resources, wording, and safe writing of files and cells."""
