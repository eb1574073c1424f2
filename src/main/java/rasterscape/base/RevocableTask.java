package rasterscape.base;

/** A task that its maker can call off, even though others still hold it. It then counts as done. */
public final class RevocableTask implements Task<Boolean> {
  private Task<?> work;

  public RevocableTask(Task<?> work) {
    this.work = work;
  }

  public void revoke() {
    work = NOTHING;
  }

  @Override
  public boolean isDone() {
    return work.isDone();
  }

  @Override
  public void step() {
    work.step();
  }

  @Override
  public double progress() {
    return work.progress();
  }

  @Override
  public Boolean result() {
    return true;
  }
}
