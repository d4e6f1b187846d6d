services:
  web:
    image: nginx:1.25  # keep in step with staging
    ports: ["80:80"]
  db:
    # Do not upgrade before the dump is tested.
    image: 'postgres:15'
