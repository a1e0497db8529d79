# One process:  docker compose up --build
# A cluster:    docker compose --profile cluster up --build --scale worker=4 api worker

x-corewalk: &corewalk
  build: .
  restart: unless-stopped

# Inside its container the server listens on every address, but the port is published on 127.0.0.1 alone.
x-access: &access
  AllowedHosts: localhost;127.0.0.1
  Corewalk__AllowAnonymous: "true"
  Corewalk__ApiKey: ${COREWALK_API_KEY:-}

x-database: &database
  Corewalk__Postgres: Host=postgres;Database=corewalk;Username=corewalk;Password=${POSTGRES_PASSWORD:-corewalk}

x-cluster-member: &cluster-member
  <<: *corewalk
  profiles: [cluster]
  depends_on:
    postgres:
      condition: service_healthy

services:
  corewalk:
    <<: *corewalk
    environment: *access
    ports: ["127.0.0.1:5080:5080"]
    volumes: ["data:/data"]

  api:
    <<: *cluster-member
    environment:
      <<: [*access, *database]
      Corewalk__Role: api
    ports: ["127.0.0.1:5081:5080"]

  worker:
    <<: *cluster-member
    environment:
      <<: *database
      Corewalk__Role: worker

  postgres:
    image: postgres:17
    profiles: [cluster]
    restart: unless-stopped
    command: ["postgres", "-c", "max_connections=300"]
    environment:
      POSTGRES_USER: corewalk
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-corewalk}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "corewalk"]
      interval: 2s
      retries: 30

volumes:
  data:
  postgres:
