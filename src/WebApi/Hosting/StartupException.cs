namespace FloodPlatform.WebApi.Hosting;

/// <summary>Stops the program with its message as one line, and no stack trace.</summary>
internal sealed class StartupException(string message, Exception? cause = null) : Exception(message, cause);
