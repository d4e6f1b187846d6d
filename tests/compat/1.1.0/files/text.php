; Runs at night.
[job.expire]

[job.expire.script]
@text = "cd /var/spool
expire -v # all groups
"
