using FloodPlatform.WebApi.Commands;

return await CommandLine.RunAsync(args);
