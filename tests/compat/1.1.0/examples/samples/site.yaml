name: shop
ports: [80, 443]
database:
  host: db.example.org # the primary
  ssl: true
