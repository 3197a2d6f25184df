package org.solvencywatch.web.shared;

import java.net.URI;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a loopback host by its name alone, since what DNS says of a name can change. */
public final class LoopbackHosts {
    private static final Pattern HOST_AND_PORT =
            Pattern.compile("(?i)(([a-z0-9-]+\\.)*localhost|127(\\.[0-9]{1,3}){3}|\\[(::1|(0:){7}1)])(:[0-9]+)?");

    private LoopbackHosts() {}

    /** The host may come with a port. */
    public static boolean includes(@Nullable String host) {
        return host != null && HOST_AND_PORT.matcher(host).matches();
    }

    /** Whether what is sent to this address is safe from the network. */
    public static boolean isHttpsOrLoopback(URI address) {
        return "https".equals(address.getScheme())
                || ("http".equals(address.getScheme()) && includes(address.getHost()));
    }
}
