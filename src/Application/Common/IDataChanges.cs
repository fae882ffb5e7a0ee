namespace FloodPlatform.Application.Common;

/// <summary>Tells caches, without a query, whether what they hold still stands.</summary>
public interface IDataChanges
{
    /// <summary>Rises with each change. Take it before reading what is to be cached.</summary>
    long Tick { get; }

    /// <summary>Null while the database answers; otherwise for how long changes may have gone unseen.</summary>
    TimeSpan? Unconfirmed { get; }

    /// <summary>Completes when the stream of changes next grows. Take it before reading that.</summary>
    Task NextInStream { get; }

    bool ChangedSince(DataKinds kinds, long tick);
}
