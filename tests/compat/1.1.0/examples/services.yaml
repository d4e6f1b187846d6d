# Shared by all services.
defaults: &defaults
  restart: always
  ports: [8080]
services:
- name: web   # the front end
  <<: *defaults
- name: worker
  <<: *defaults
  command: |
    ./migrate
    ./work
