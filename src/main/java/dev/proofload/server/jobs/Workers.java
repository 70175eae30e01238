package dev.proofload.server.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.proofload.server.Settings;
import dev.proofload.server.store.Database;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/** This node's threads, which take due work from the queue. */
@Singleton
public class Workers {
    private static final Logger LOG = Logger.getLogger(Workers.class);
    private static final int MISSED_HEARTBEATS = 5;
    private static final int HOUSEKEEPERS = 3;
    private static final Duration TIME_TO_FINISH = Duration.ofSeconds(20);

    private final Scheduler scheduler;

    Workers(Database database, Jobs queue, Instance<Job> jobs, Settings settings) {
        List<Task<?>> tasks = jobs.stream().<Task<?>>map(Workers::task).toList();
        scheduler = Scheduler.create(database.dataSource(), tasks)
                .jdbcCustomization(queue.dialect())
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                // Two more than the cores, as callbacks mostly wait.
                .threads(Runtime.getRuntime().availableProcessors() + 2)
                .dueExecutor(new LastingExecutor(1))
                .housekeeperExecutor(new LastingExecutor(HOUSEKEEPERS))
                .enablePriority()
                // Little is fetched ahead, so that urgent work does not queue behind it.
                .pollUsingFetchAndLockOnExecute(0.5, 1.0)
                .pollingInterval(Duration.ofMillis(500))
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(TIME_TO_FINISH)
                .failureLogging(LogLevel.OFF, false)
                .build();
        queue.onEnqueue(scheduler::triggerCheckForDueExecutions);
    }

    private static Task<Void> task(Job job) {
        return Tasks.custom(job.name(), Void.class)
                .onDeadExecutionRevive()
                .onFailure((failed, operations) -> {
                    Throwable cause = failed.getCause().orElse(null);
                    if (!(cause instanceof Job.TryAgain)) {
                        LOG.warnf(
                                cause,
                                "The job %s %s failed",
                                job.name(),
                                failed.getExecution().getId());
                    }
                    int before = failed.getExecution().consecutiveFailures;
                    Duration pause = before < job.pauses().size() ? job.pauses().get(before) : Duration.ofSeconds(1);
                    operations.reschedule(failed, Instant.now().plus(pause));
                })
                .execute((instance, context) -> {
                    if (context.getExecution().consecutiveFailures
                            > job.pauses().size()) {
                        job.giveUp(instance.getId());
                    } else {
                        job.run(instance.getId());
                    }
                    return new CompletionHandler.OnCompleteRemove<>();
                });
    }

    public void start() {
        scheduler.start();
    }

    public boolean running() {
        return scheduler.getSchedulerState().isStarted()
                && !scheduler.getSchedulerState().isShuttingDown();
    }

    /** Lets the work in hand end. What still waits stays in the store. */
    public void stop() {
        scheduler.stop();
    }
}
