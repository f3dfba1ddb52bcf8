"""`streamlit run app.py` starts the explorer."""

from railcause.explorer.main import main

main()
