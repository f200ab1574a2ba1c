// The compiler's standard library has this, but its typings leave it out.
declare namespace heap {
  function reset(): void;
}
