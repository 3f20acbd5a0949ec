from mintri_viz.app.main import main

main()
