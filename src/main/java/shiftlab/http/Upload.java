package shiftlab.http;

/** A posted file, with the name that it had on the sender's computer. */
public final class Upload {
  private final String name;
  private final byte[] bytes;

  Upload(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }
}
