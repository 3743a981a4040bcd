package jog.core.exec.service;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/**
 * TLS for a probe. It takes any certificate, as those of development servers are self-signed. A
 * probe sends no credentials, and reads only a status.
 */
final class ProbeTls implements X509TrustManager {
  private ProbeTls() {}

  static Socket wrap(Socket socket, String host, int port) throws IOException {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new TrustManager[] {new ProbeTls()}, null);
      return context.getSocketFactory().createSocket(socket, host, port, /* autoClose= */ true);
    } catch (GeneralSecurityException e) {
      throw new SSLException(e);
    }
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType) {}

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType) {}

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }
}
