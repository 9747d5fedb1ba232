package dev.keel.kernel.plugin;

import dev.keel.api.UsageException;
import dev.keel.api.host.FrameTimes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The {@link FrameTimes}. Recording costs one reading of the clock for each callback. */
public final class FrameProfile implements FrameTimes {
  /** One bundle's time, in the frame under way and in those before. */
  static final class Account {
    private final float[] millis = new float[FRAMES];
    private long nanos;
  }

  private final Account kernel = new Account();
  private final float[] intervals = new float[FRAMES];
  private List<String> names = List.of("kernel");
  private List<Account> accounts = List.of(kernel);
  private long ended;
  private long lastEnd;
  private long lap;

  /** The wait for the frame limit is over. */
  public void beginFrame() {
    lap = System.nanoTime();
    if (ended == 0) {
      lastEnd = lap;
    }
  }

  /** Counts the time since the last charge as the kernel's. */
  public void chargeKernel() {
    charge(kernel);
  }

  void charge(Account account) {
    long now = System.nanoTime();
    account.nanos += now - lap;
    lap = now;
  }

  public void endFrame() {
    int slot = (int) (ended++ % FRAMES);
    for (int i = 0; i < accounts.size(); i++) {
      Account account = accounts.get(i);
      account.millis[slot] = account.nanos / 1e6f;
      account.nanos = 0;
    }
    intervals[slot] = (lap - lastEnd) / 1e6f;
    lastEnd = lap;
  }

  void follow(List<Tenant> tenants) {
    List<Tenant> sorted = tenants.stream().sorted(Comparator.comparing(Tenant::name)).toList();
    List<String> nextNames = new ArrayList<>(sorted.stream().map(Tenant::name).toList());
    nextNames.add("kernel");
    accounts = new ArrayList<>(sorted.stream().map(tenant -> tenant.account).toList());
    accounts.add(kernel);
    if (!nextNames.equals(names)) {
      names = List.copyOf(nextNames);
    }
  }

  @Override
  public int count() {
    return (int) Math.min(ended, FRAMES);
  }

  @Override
  public List<String> bundles() {
    return names;
  }

  @Override
  public float millis(int bundle, int age) {
    if (bundle < 0 || bundle >= accounts.size()) {
      throw new UsageException("there are " + accounts.size() + " bundles, and none at " + bundle);
    }
    return accounts.get(bundle).millis[slot(age)];
  }

  @Override
  public float intervalMillis(int age) {
    return intervals[slot(age)];
  }

  private int slot(int age) {
    if (age < 0 || age >= count()) {
      throw new UsageException(count() + " frames are remembered, and none has the age " + age);
    }
    return (int) ((ended - 1 - age) % FRAMES);
  }
}
