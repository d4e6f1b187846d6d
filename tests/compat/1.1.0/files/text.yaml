job:
  # Runs at night.
  - "@tag": expire
    script:
      "@text": |
        cd /var/spool
        expire -v # all groups
