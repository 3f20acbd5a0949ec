from mintri_viz.cli import main

raise SystemExit(main())
