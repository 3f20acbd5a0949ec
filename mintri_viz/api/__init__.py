"""What both faces, the command line and the app, are built on."""
