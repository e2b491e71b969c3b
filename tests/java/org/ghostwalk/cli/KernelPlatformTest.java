package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the kernel does on other systems. The folders are those of jupyter_core's paths.py. */
class KernelPlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux,1,/home/.local/share/jupyter",
    "Mac OS X,0,/home/Library/Jupyter",
    "Mac OS X,1,/home/Library/Application Support/Jupyter",
    "Windows 11,off,/roaming/jupyter",
    "Windows 11,true,/local/jupyter"
  })
  void theDataFolderFollowsJupyters(String system, String platformFolders, String folder) {
    Map<String, String> variables =
        Map.of(
            "HOME",
            "/home",
            "APPDATA",
            "/roaming",
            "LOCALAPPDATA",
            "/local",
            "JUPYTER_PLATFORM_DIRS",
            platformFolders);
    assertThat(KernelInstaller.dataFolder(system, name -> Optional.ofNullable(variables.get(name))))
        .isEqualTo(Path.of(folder).toAbsolutePath());
  }

  @Test
  void onWindowsTheParentsNumberIsAHandle() {
    Optional<String> own = Optional.of(Long.toString(ProcessHandle.current().pid()));
    assertThat(Kernel.jupyterProcess(own, false)).contains(ProcessHandle.current());
    assertThat(Kernel.jupyterProcess(own, true)).isEqualTo(ProcessHandle.current().parent());
  }

  @Test
  void aTransportOtherThanTcpIsRefused(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("connection.json"),
            "{\"transport\":\"ipc\",\"ip\":\"kernel\",\"key\":\"\",\"signature_scheme\":\"hmac-sha256\"}");
    assertThatThrownBy(() -> Kernel.serve(file, false))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("only tcp");
  }
}
