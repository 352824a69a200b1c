# Settings with six mistakes, for the `settings` example to report.
request_timeout: 30
allowed_origins:
  - https://shop.example.com
  - admin.example.com
db:
  host: localhost
  password: letmein
  min_connections: 20
mail:
  transport: smtp
  hots: smtp.example.com
