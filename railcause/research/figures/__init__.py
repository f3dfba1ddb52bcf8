"""Charts fit for a paper: each with its title, filters, sources, rows and citation."""
