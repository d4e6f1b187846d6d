name: shop
database:
  host: 8443 # the primary
  ssl: true
cache:
  added: two words
