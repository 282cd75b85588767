"""Seeded Mealy machines like those that are learned from implementations of protocols.

Each is a list of (source, input, output, target), with the initial state s0."""

import random


def explore(size, inputs, initial, step):
    """Follows step(state, input) breadth first. Past size states, a new target becomes a loop."""
    states, transitions = [initial], []
    for number, state in enumerate(states):
        for name in inputs:
            output, target = step(state, name)
            if target not in states and len(states) < size:
                states.append(target)
            transitions.append((f"s{number}", name, output,
                                f"s{states.index(target) if target in states else number}"))
    return transitions


def tls(seed, size):
    """A handshake with some side branches; all else is an alert that leads to the sink."""
    chance = random.Random(seed)
    answers = {"ClientHelloRSA": "ServerHello & Certificate & ServerHelloDone",
               "ClientHelloDHE": "ServerHello & Certificate & ServerKeyExchange & ServerHelloDone",
               "EmptyCertificate": "Empty", "ClientKeyExchange": "Empty",
               "ChangeCipherSpec": "Empty", "Finished": "ChangeCipherSpec & Finished",
               "ApplicationData": "ApplicationData", "HeartbeatRequest": "Empty"}
    alerts = [f"Alert Fatal ({cause}) & ConnectionClosed" for cause in
              ("Unexpected message", "Handshake failure", "Decrypt error", "Bad record MAC")]
    progress = {}
    for target in range(1, size - 1):
        source = target - 1 if chance.random() < 0.7 else chance.randrange(target)
        progress[source, chance.choice([name for name in answers
                                        if (source, name) not in progress])] = target

    def step(state, name):
        if state == "sink":
            return "ConnectionClosed", state
        if (state, name) in progress:
            return answers[name], progress[state, name]
        if name == "HeartbeatRequest":
            return "Empty", state
        return chance.choices(alerts, (12, 2, 1, 1))[0], "sink"

    return explore(size, answers, 0, step)


def mqtt(seed, size):
    """A broker with two clients, a will and a retained message. An output has a part for each."""
    chance = random.Random(seed)
    keeps_session, second_connect_closes = chance.random() < 0.5, chance.random() < 0.5
    inputs = ["ConnectC2", "ConnectC1WithWill", "ConnectC1WithWillRetain", "DeleteRetainedC1",
              "DeleteRetainedC2", "SubscribeC2", "UnSubScribeC2", "DisconnectTCPC1", "DisconnectC1"]
    inputs += ["SubscribeC1", "UnSubScribeC1"] * (size > 18)
    chance.shuffle(inputs)

    def step(state, name):
        client = "c1" if "C1" in name else "c2"
        now = set(state)
        answers = {each: [] if each in now else [f"{each}_ConnectionClosed"]
                   for each in ("c1", "c2")}

        def publish(message):
            for each in answers:
                if {each, each + " subscribed"} <= now:
                    answers[each].append(f"Pub({each},my_topic,{message})")

        def close(with_will):
            now.difference_update({client} if keeps_session else {client, client + " subscribed"})
            answers[client] = [f"{client}_ConnectionClosed"]
            if client == "c1" and with_will:
                publish("bye")
                now.update(["retained"] if "will retains" in now else [])
            if client == "c1":
                now.discard("will retains")

        if client not in now:
            if name.startswith("Connect"):
                now.update([client] + ["will retains"] * name.endswith("Retain"))
                answers[client] = [f"{client}_ConnAck"]
        elif name.startswith("Subscribe"):
            now.add(client + " subscribed")
            answers[client] = [f"{client}_SubAck"]
            answers[client] += [f"Pub({client},my_topic,bye)"] * ("retained" in now)
        elif name.startswith("UnSub"):
            now.discard(client + " subscribed")
            answers[client] = [f"{client}_UnSubAck"]
        elif name.startswith("Delete"):
            now.discard("retained")
            publish("")
            answers[client].append(f"{client}_PubAck")
        elif name.startswith("Disconnect") or second_connect_closes or client == "c2":
            close(name != "DisconnectC1")
        return "__".join("__".join(each) or "Empty" for each in answers.values()), frozenset(now)

    return explore(size, inputs, frozenset(), step)


def ble(seed, size):
    """A peripheral that remembers which procedures have run. An output lists a packet's layers."""
    chance = random.Random(seed)
    control, data = "BTLE|BTLE_CTRL|BTLE_DATA|", "BTLE|BTLE_DATA"
    answers = {"length_req": (control + "LL_LENGTH_RSP", control + "LL_UNKNOWN_RSP"),
               "length_rsp": (control + "LL_UNKNOWN_RSP", data),
               "feature_req": (control + "LL_FEATURE_RSP", control + "LL_REJECT_IND"),
               "feature_rsp": (data, control + "LL_UNKNOWN_RSP"),
               "version_req": (control + "LL_VERSION_IND", data),
               "mtu_req": (f"ATT_Exchange_MTU_Response|ATT_Hdr|{data}|L2CAP_Hdr",
                           f"ATT_Error_Response|ATT_Hdr|{data}|L2CAP_Hdr"),
               "pairing_req": (f"{data}|L2CAP_Hdr|SM_Hdr|SM_Pairing_Response",
                               f"{data}|L2CAP_Hdr|SM_Failed|SM_Hdr")}
    remembered = chance.sample(list(answers), (size - 2).bit_length())

    def step(state, name):
        if name == "scan_req":
            return "Adv", None
        if name == "connection_req":
            return data, frozenset()
        if state is None:
            return "Empty", None
        if name in state:
            return answers[name][1], state - {name} if name == "pairing_req" else state
        return answers[name][0], state | {name} if name in remembered else state

    return explore(size, ["scan_req", "connection_req", *answers], None, step)


def tcp(seed, size):
    """Calls and segments, most of which get no answer; resets lead back to a few early states."""
    chance = random.Random(seed)
    inputs = ["LISTEN", "ACCEPT", "CLOSE", "CLOSECONNECTION", "RCV", "SEND", "SYN(V,V,0)",
              "ACK(V,V,0)", "SYN+ACK(V,V,0)", "FIN+ACK(V,V,0)", "ACK+PSH(V,V,1)", "RST(V,V,0)"]
    outputs = ["TIMEOUT", "ACK(NEXT,CURRENT,0)", "RST(ZERO,ZERO,0)", "ACK+RST(ZERO,NEXT,0)",
               "ACK+SYN(FRESH,NEXT,0)", "ACK+FIN(NEXT,CURRENT,0)", "ACK+PSH(NEXT,CURRENT,1)"]
    progress = {}
    for target in range(1, size):
        source = chance.randrange(target // 2, target)
        progress[source, chance.choice([name for name in inputs
                                        if (source, name) not in progress])] = target

    def step(state, name):
        is_segment = "(" in name and not name.startswith("RST")
        output = chance.choices(outputs, (8, 4, 4, 2, 1, 1, 1))[0] if is_segment else "TIMEOUT"
        if (state, name) in progress:
            return output, progress[state, name]
        return output, chance.choices(
            (state, chance.randrange(min(size, 4)), chance.randrange(size)), (6, 2, 2))[0]

    return explore(size, inputs, 0, step)


def workflow(steps):
    """A chain, each step of which can fail or be stopped."""
    return [transition for step in range(steps) for transition in (
        (f"s{step}", f"stepCompleted{step}", "proceed", f"s{step + 1}"),
        (f"s{step}", "sessionUnavailable", "report", "failed"),
        (f"s{step}", "invocationFailure", "report", "failed"),
        (f"s{step}", "stopRequested", "cleanup", "stopped"))]


def to_dot(transitions):
    edges = "".join(f'{source} -> {target} [label="{name}/{output}"];\n'
                    for source, name, output, target in transitions)
    return f"digraph g {{\n{edges}__start0 -> s0;\n}}\n"
