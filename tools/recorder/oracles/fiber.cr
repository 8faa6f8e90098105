require "wait_group"
require "../support"

alias Context = Fiber::ExecutionContext

# What scripted fibers share, and the record of who did what.
class Stage
  getter trace = [] of String
  @channels : Array(Channel(Int32))
  @suspended = Deque(Fiber).new

  def initialize(capacities : JSON::Any, type = "checked", count = 0)
    @channels = capacities.as_a.map { |capacity| Channel(Int32).new(capacity.as_i) }
    @mutex = Mutex.new(Sync::Type.parse(type))
    @group = WaitGroup.new(count)
  end

  def start(scripts : JSON::Any) : Nil
    scripts.as_a.each_with_index do |script, id|
      spawn do
        script.as_a.each_with_index do |step, n|
          action, label = step[0].as_s, "#{id}.#{n}"
          seen = perform(action, @channels[step[1].as_i], @channels[step[2].as_i], id * 10 + n, label)
          trace << "#{label} #{action} #{seen}"
        rescue Channel::ClosedError
          trace << "#{id}.#{n} closed"
        rescue ex
          trace << "#{id}.#{n} #{ex.inspect}"
        end
      end
    end
  end

  private def perform(action, channel, other, number, label)
    case action
    when "receive"  then return channel.receive
    when "receive?" then return channel.receive?
    when "close"    then return channel.close
    when "closed?"  then return channel.closed?
    when "first"    then return Channel.receive_first(channel, other)
    when "poll"
      select
      when got = channel.receive then return got
      when other.send(number) then return "sent"
      else return "idle"
      end
    when "select"
      select
      when other.send(number) then return "sent"
      when got = channel.receive? then return got
      end
    when "timeout"
      select
      when got = channel.receive then return got
      when timeout(0.seconds) then return "late"
      end
    when "send"        then channel.send(number)
    when "send_first"  then Channel.send_first(number, channel, other)
    when "spawn"       then spawn { trace << "#{label} child" }
    when "yield"       then Fiber.yield
    when "lock"        then @mutex.lock
    when "unlock"      then @mutex.unlock
    when "synchronize" then @mutex.synchronize { trace << "#{label} inside"; Fiber.yield }
    when "add"         then @group.add
    when "done"        then @group.done
    when "wait"        then @group.wait
    when "group"       then @group.spawn { Fiber.yield; trace << "#{label} member" }
    when "enqueue"     then @suspended.shift?.try(&.enqueue)
    when "suspend"
      @suspended << Fiber.current
      Fiber.suspend
    else raise "No action is named #{action}"
    end
    nil
  end
end

def shown(object)
  {object.to_s, object.inspect}.map(&.gsub(/0x[0-9a-f]+/, "0x"))
end

def answer(op : String, args : Array(JSON::Any)) : String
  case op
  when "fiber.trace"
    stage = Stage.new(args[0])
    stage.start(args[1])
    sleep 10.milliseconds
    emit stage.trace
  when "fiber.script"
    stage = Stage.new(args[0], args[1].as_s, args[2].as_i)
    stage.start(args[3])
    40.times { |round| Fiber.yield; stage.trace << "main" if round < 3 }
    emit stage.trace
  when "fiber.inspect"
    name = args[0].as_s
    isolated = Context::Isolated.new(name) { }
    isolated.wait
    emit({fiber: shown(spawn(name: name) { }), concurrent: shown(Context::Concurrent.new(name)),
          parallel: shown(Context::Parallel.new(name, 2)), isolated: shown(isolated),
          default: shown(Context.default), main: shown(Fiber.current), status: isolated.status})
  when "fiber.parallel"
    context = Context::Parallel.new("pool", args[0].as_i)
    before = context.capacity
    context.resize(args[1].as_i)
    emit({before, context.capacity})
  when "fiber.workers"
    ENV["CRYSTAL_WORKERS"] = args[0].as_s
    emit Context.default_workers_count
  else
    raise "No op is named #{op}"
  end
end

serve
