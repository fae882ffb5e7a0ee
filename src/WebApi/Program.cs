using FloodPlatform.WebApi.Hosting;

return await CommandLine.RunAsync(args);
