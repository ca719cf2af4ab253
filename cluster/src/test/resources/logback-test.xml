<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder><pattern>%d{HH:mm:ss} %level %logger{0}: %msg%n%ex{3}</pattern></encoder>
  </appender>
  <root level="${test.log.level:-OFF}"><appender-ref ref="console"/></root>
</configuration>
