"""`streamlit run app.py` starts the explorer."""

from railcause.frontends.explorer.main import main

main()
