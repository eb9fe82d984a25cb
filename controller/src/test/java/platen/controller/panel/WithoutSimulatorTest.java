package platen.controller.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static platen.controller.testing.Receipts.CUT;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class WithoutSimulatorTest {
  @Test
  void jobsKeysAndMetricsWorkAndFaultsAreRefused() throws Exception {
    try (PanelOnPins panel = new PanelOnPins()) {
      Client api = panel.api;
      assertThat(api.get("printer").get("simulated").getAsBoolean()).isFalse();
      JsonObject job = api.await(api.upload("Hello\n", CUT), "done");
      assertThat(job.get("pages").isJsonNull()).isTrue();
      assertThat(Client.strings(job.get("files"))).containsExactly("job.prn", "commands.txt");
      api.call("POST", "keys/self-test");
      assertThat(api.await("jobs/2", "done").get("seconds").getAsDouble()).isGreaterThan(0.5);
      assertThat(api.text("/metrics")).contains("platen_jobs_total 2");
      assertThat(api.send("PUT", "sim/faults/paper-out", "").statusCode()).isEqualTo(409);
    }
  }
}
