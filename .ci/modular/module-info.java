module example {
  requires org.cuteforce.core;
  requires org.cuteforce.engine;
  requires org.cuteforce.io;
}
