# SQL Server and two instances. Not run by the project's own checks; see docs/deployment.md.
x-instance: &instance
  build: .
  restart: unless-stopped
  depends_on:
    database:
      condition: service_healthy
  environment:
    Database__Provider: SqlServer
    ConnectionStrings__Default: Server=database;Database=FloodPlatform;User Id=sa;Password=${SQL_PASSWORD:?};TrustServerCertificate=true
    Admin__Email: ${ADMIN_EMAIL:?}
    Admin__Password: ${ADMIN_PASSWORD:?}

services:
  database:
    image: mcr.microsoft.com/mssql/server:2022-latest
    restart: unless-stopped
    environment:
      ACCEPT_EULA: ${ACCEPT_SQL_SERVER_EULA:?set it to Y if you accept the SQL Server licence}
      MSSQL_PID: Express
      MSSQL_SA_PASSWORD: ${SQL_PASSWORD:?}
    volumes:
      - database:/var/opt/mssql
    healthcheck:
      test: /opt/mssql-tools18/bin/sqlcmd -C -U sa -P "$$MSSQL_SA_PASSWORD" -Q "SELECT 1"
      interval: 5s
      retries: 30

  first:
    <<: *instance
    ports:
      - 127.0.0.1:8081:8080

  second:
    <<: *instance
    ports:
      - 127.0.0.1:8082:8080

volumes:
  database:
