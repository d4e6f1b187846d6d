name: shop
hosts: [a.example.org, b.example.org]
users:
  - name: ann
    admin: true
  - name: bob
