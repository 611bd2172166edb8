"""The JVM that runs Cordon: one that this process starts once, or that of a caller's session."""

import logging
import os
import subprocess
import threading
from typing import Any

from cordon import _scratch
from cordon._install import jar, java_command, java_environment, require_java


class Jvm:
    """`classes` is Py4J's view of Cordon's entry points, and `session` the caller's Java one."""

    classes: Any
    session: Any = None
    is_local = True

    def stop(self) -> None:
        """Ends the JVM if it is ours to end."""

    def last_words(self) -> str:
        return ""


class OwnJvm(Jvm):
    """Apart from PySpark's, so that a session that the caller makes later has its own settings."""

    _gateway: Any = None

    def __init__(self) -> None:
        folder = _scratch.new_folder()
        java = java_command([f"-Djava.io.tmpdir={folder}"])
        self._owner = os.getpid()
        self._log = folder / "java.log"
        # Py4J listens on loopback, and ends Java when its standard input closes, as at our death.
        server = ["py4j.GatewayServer", "--die-on-broken-pipe", "--enable-auth", "0"]
        with self._log.open("wb") as log:
            self._process = subprocess.Popen(
                [*java, *server],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
                errors="replace",
                cwd=folder,
                env=java_environment(),
                # Ctrl-C must reach Python alone, which then cancels the job.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        _scratch.at_exit(self.stop)
        try:
            port, token = self._address()
        except BaseException:
            self.stop()
            raise
        self._gateway = _connect(port, token)
        self.classes = self._gateway.jvm.org.cordon.internal.cli

    def _address(self) -> tuple[int, str]:
        printed = self._process.stdout
        assert printed
        others = ""
        for line in printed:
            if line.strip().isdigit():
                token = printed.readline().strip()
                # Java would block once it had filled the pipe, as a user's module may.
                threading.Thread(target=lambda: all(printed), daemon=True).start()
                return int(line), token
            others += line
        raise RuntimeError(f"Java did not start: {others}{self.last_words()}".strip())

    def is_running(self) -> bool:
        return self._owner == os.getpid() and self._process.poll() is None

    def stop(self) -> None:
        if self._gateway:  # Or Py4J would try to tell Java of each object that Python drops.
            self._gateway._gateway_client.is_connected = False
        if self.is_running():
            self._process.terminate()
            try:
                self._process.wait(5)
            except subprocess.TimeoutExpired:
                self._process.kill()
                self._process.wait()
        if self._process.stdin:
            self._process.stdin.close()

    def last_words(self) -> str:
        return self._log.read_text(errors="replace")[-2000:]


def _connect(port: int, token: str) -> Any:
    """Py4J's own client logs a trace for a lost connection, which we report in plain words."""
    from py4j.java_gateway import GatewayClient, GatewayParameters, JavaGateway

    class Client(GatewayClient):  # type: ignore[misc]
        def send_command(self, command: str, *unused: Any) -> Any:
            connection = self._get_connection()
            response = connection.send_command(command)
            self._give_back_connection(connection)
            return response

    class Gateway(JavaGateway):  # type: ignore[misc]
        def _create_gateway_client(self) -> Client:
            return Client(gateway_parameters=self.gateway_parameters)

    logging.getLogger("py4j").addHandler(logging.NullHandler())
    return Gateway(gateway_parameters=GatewayParameters(port=port, auth_token=token))


class SessionJvm(Jvm):
    """The JVM of a caller's SparkSession, which gains Cordon's jar and nothing else."""

    def __init__(self, spark: Any) -> None:
        if ".connect." in type(spark).__module__:
            raise ValueError(
                "Cordon does not run over Spark Connect, as it needs the driver's SparkContext."
                " Give it a session made with master(), not remote()"
            )
        if not hasattr(spark, "_jsparkSession"):
            raise TypeError(f"spark must be a SparkSession, not {type(spark).__name__}")
        if spark.sparkContext._jsc is None:
            raise ValueError("this SparkSession has been stopped")
        self.spark = spark
        self.session = spark._jsparkSession
        java, context = spark._jvm.java, spark.sparkContext._jsc.sc()
        self.is_local = context.isLocal()
        require_java(java.lang.System.getProperty("java.version"), "Start Spark with JDK 17 or 21.")
        file = jar(spark.version)
        loader = java.lang.Thread.currentThread().getContextClassLoader()
        if loader.getResource("org/cordon/Cordon.class") is None:
            # This is the loader that spark-submit puts the jars of --jars in.
            if not loader.getClass().getName().endswith("URLClassLoader"):
                raise RuntimeError(f"Cordon cannot add its jar to this session. Install {file}")
            loader.addURL(java.io.File(str(file)).toURI().toURL())
        if not self.is_local and file.name not in context.listJars().mkString(" "):
            context.addJar(str(file))
        self.classes = spark._jvm.org.cordon.internal.cli


_own: OwnJvm | None = None
_starting = threading.Lock()


def jvm_for(spark: Any) -> Jvm:
    """That of a session, or for None this process's own, which is started when first needed."""
    global _own
    if spark is not None:
        return SessionJvm(spark)
    with _starting:
        if _own is None or not _own.is_running():
            if _own is not None:
                _own.stop()
            _own = OwnJvm()
        return _own
