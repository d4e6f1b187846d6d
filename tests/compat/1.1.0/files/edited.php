[PHP]
display_errors = 8443 ; in production
session.name = id
added = two words
