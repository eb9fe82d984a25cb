package platen.controller.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import platen.controller.panel.console.Refusal;
import platen.controller.panel.console.Refusal.Reason;

/** Where the panel listens, and whom it answers. Nothing here ever shows the token. */
public final class Access {
  private static final Pattern TOKEN = Pattern.compile("[\\x21-\\x7E]{16,256}");
  private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[0-9a-z._-]+)(:\\d{1,5})?");

  // Another site can point its own name at this printer, but cannot be served from its address.
  private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");
  private static final String SCHEME = "Bearer ";

  private final InetSocketAddress address;
  private final byte @Nullable [] token;
  private final Set<String> hostNames;

  /**
   * Checks the choices against each other.
   *
   * @param hostNames the names, besides localhost and addresses, by which the panel may be called
   * @throws IllegalArgumentException with a plain sentence, if they would leave the panel open
   */
  public Access(InetSocketAddress address, @Nullable String token, Collection<String> hostNames) {
    if (address.isUnresolved()) {
      throw new IllegalArgumentException(address.getHostString() + " is no address.");
    }
    if (token == null && !(address.getAddress().isLoopbackAddress() && hostNames.isEmpty())) {
      throw new IllegalArgumentException(
          "a panel that other computers can reach needs a token. Give --panel-token-file.");
    }
    if (token != null && !TOKEN.matcher(token).matches()) {
      throw new IllegalArgumentException(
          "the panel's token must be 16 to 256 ASCII characters, with no spaces.");
    }
    this.address = address;
    this.token = token == null ? null : token.getBytes(UTF_8);
    this.hostNames = hostNames.stream().map(Access::lower).collect(Collectors.toSet());
  }

  InetSocketAddress address() {
    return address;
  }

  /** Refuses a request that another site has made a browser send. */
  void checkSite(Request request) {
    String host = lower(request.header("Host"));
    Matcher parts = HOST.matcher(host);
    if (!parts.matches() || !known(parts.group(1))) {
      throw new Refusal(
          Reason.FORBIDDEN,
          "The panel does not go by that name. Use its address, or run it with --panel-host NAME.");
    }
    String origin = lower(request.header("Origin"));
    if (!origin.isEmpty()
        && !origin.equals("http://" + host)
        && !origin.equals("https://" + host)) {
      throw new Refusal(Reason.FORBIDDEN, "Only the panel's own page may call it from a browser.");
    }
  }

  /** Refuses a request without the token, if there is one. */
  void checkToken(Request request) {
    String header = request.header("Authorization");
    boolean bearer = header.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    byte[] given = (bearer ? header.substring(SCHEME.length()).strip() : "").getBytes(UTF_8);
    // The comparison takes a time that depends on the first array's length alone.
    if (token != null && !MessageDigest.isEqual(given, token)) {
      request.setHeader("WWW-Authenticate", SCHEME.strip());
      throw new Refusal(Reason.TOKEN_NEEDED, "Send the token as Authorization: Bearer TOKEN.");
    }
  }

  private boolean known(String name) {
    return name.equals("localhost") || ADDRESS.matcher(name).matches() || hostNames.contains(name);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
