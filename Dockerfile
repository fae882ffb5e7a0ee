# Not run by the project's own checks; see docs/deployment.md.
FROM node:22-slim AS libraries
WORKDIR /source
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
COPY --from=libraries /source/node_modules node_modules
RUN dotnet publish src/WebApi --configuration Release --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN mkdir /data && chown "$APP_UID" /data
COPY --from=build /app /app
USER $APP_UID
ENV ConnectionStrings__Default="Data Source=/data/floodplatform.db"
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["dotnet", "/app/FloodPlatform.WebApi.dll"]
