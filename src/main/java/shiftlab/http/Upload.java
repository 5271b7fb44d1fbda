package shiftlab.http;

/** A posted file, with the name that it had on the sender's computer. */
@SuppressWarnings("ArrayRecordComponent") // Uploads are never compared.
public record Upload(String name, byte[] bytes) {}
