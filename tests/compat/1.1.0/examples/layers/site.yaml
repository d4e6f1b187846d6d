port: 443
origins: [shop.example.org]
