# Daogou's settings. A file given with --config (or DAOGOU_CONFIG) needs only the keys that it changes.
# Each key has an environment variable: server.port is DAOGOU_SERVER_PORT.
# Relative paths start from the working directory.

# An SQLAlchemy URL. For several machines: postgresql+psycopg://user:password@host/name
database: sqlite:///data/daogou.db
# A bundled domain pack's name, or a pack's folder.
domain: phones
# Conversations are erased this many days after their last message. 0 keeps them for good.
retention_days: 180

shop:
  name: 导购演示商城
  # How to reach a person, said on a handoff. For example: 客服电话 400-000-0000（9:00-21:00）
  contact: ""
  # A YAML file of the shop's policies, in place of the pack's policies.yml.
  policies: null

detector:
  # Whether each reply is judged when the shopper's next message comes.
  enabled: true
  # A file from `daogou psr train`, in place of the bundled model.
  model: null

learning:
  # true stops the guide from learning which of its questions shoppers care about.
  frozen: false

server:
  host: 127.0.0.1
  port: 8000
  workers: 1
  # The key of the HTTP API, the Rasa channel and the console: 16 characters or more.
  # When null it is read from key_file, which the first run fills with a random one.
  key: null
  key_file: data/api.key
  # The sites that may embed the widget besides the server's own pages, as https://shop.example.com
  origins: []
  # The addresses or networks of the proxies whose X-Forwarded-For is believed.
  trusted_proxies: []
  # Whether the demo shop is served at /.
  demo: true
  # debug, info, warning or error. debug adds a line for each turn.
  log_level: info

# Each worker counts for itself.
limits:
  frame_bytes: 16384
  body_bytes: 4194304
  connections: 10000
  # Seconds that a connection may take to say hello, or to read what it was sent.
  idle_seconds: 20
  # false, like --no-rate-limit, lifts the four limits below.
  rate_limit: true
  messages_per_minute: 60
  turns_per_conversation: 2000
  conversations_per_minute: 60
  connections_per_address: 200
