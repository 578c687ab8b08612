"""OpenStack Swift's own servers and its S3 API, in one process on loopback: serve-swift.py FOLDER PORT ACCESS_KEY SECRET_KEY"""
import logging
import os
import sys
from array import array

import eventlet
import eventlet.wsgi
from swift.common import utils

utils.eventlet_monkey_patch()
# These stand in for /etc/swift/swift.conf and syslog.
utils.HASH_PATH_SUFFIX = b'ringnet'
logging.disable(logging.WARNING)
utils.ThreadSafeSysLogHandler = lambda *_, **__: logging.StreamHandler()

from swift.account.server import AccountController
from swift.common.middleware import gatekeeper, listing_formats, tempauth
from swift.common.middleware.s3api import s3api
from swift.common.ring import RingData
from swift.common.wsgi import SwiftHttpProtocol
from swift.container.server import ContainerController
from swift.obj.server import ObjectController
from swift.proxy.server import Application

folder, port, access_key, secret_key = sys.argv[1:]
conf = {'swift_dir': folder, 'devices': folder, 'mount_check': 'false', 'fallocate_reserve': '0'}
# No daemon runs that would catch a listing up later, so a write waits for its listing, however busy the machine.
conf.update(container_update_timeout='60', node_timeout='60', conn_timeout='60', error_suppression_interval='0')
os.makedirs(os.path.join(folder, 'disk'), exist_ok=True)


def serve(app, listener):
    return eventlet.spawn(eventlet.wsgi.server, listener, app, log_output=False, protocol=SwiftHttpProtocol,
                          capitalize_response_headers=False)


for name, server in dict(account=AccountController, container=ContainerController, object=ObjectController).items():
    listener = eventlet.listen(('127.0.0.1', 0))
    disk = dict(id=0, region=0, zone=0, weight=1, device='disk', ip='127.0.0.1', port=listener.getsockname()[1])
    RingData([array('H', [0, 0])], [disk], 31).save(os.path.join(folder, name + '.ring.gz'))
    serve(server(conf), listener)


class NoCache:
    """tempauth insists on a memcached, although a signed request never needs one."""
    get = set = delete = lambda *_, **__: None


app = Application({**conf, 'account_autocreate': 'true'})
app = tempauth.filter_factory({'user_' + access_key.replace(':', '_'): secret_key + ' .admin'})(app)
app = s3api.S3ApiMiddleware(app, {'allow_multipart_uploads': 'false', 'auth_pipeline_check': 'false'})
app = gatekeeper.filter_factory({})(listing_formats.filter_factory({})(app))
front = serve(lambda env, start: app({**env, 'swift.cache': NoCache()}, start), eventlet.listen(('127.0.0.1', int(port))))
front.wait()
