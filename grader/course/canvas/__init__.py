"""Canvas: whose each downloaded file is, and the file to import into its gradebook."""
