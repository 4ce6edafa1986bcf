"""The browser's way to the workflow: the preview and the workbench, on a server of this machine."""
